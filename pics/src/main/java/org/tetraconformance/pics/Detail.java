package org.tetraconformance.pics;

import java.util.Locale;

/** What a PICS says about the product and about itself, ahead of the answers. */
enum Detail {
  PRODUCT("Name of the implementation under test", true),
  VERSION("Its version", true),
  SYSTEM("The system that it is part of", false),
  HARDWARE("Hardware configuration", false),
  OPERATING_SYSTEM("Operating system", false),
  SUPPLIER("Supplier: name and address", false),
  CLIENT("Client, if not the supplier", false),
  CONTACT("Who answers questions about this PICS", false),
  DATE("Date of the statement", false),
  NOTES("Anything else that a test house should know", false),
  GLOBAL_STATEMENT(
      "Global statement of conformance: is every mandatory capability implemented? Y or N", true);

  private final String description;
  private final boolean required;

  Detail(String description, boolean required) {
    this.description = description;
    this.required = required;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String description() {
    return description;
  }

  boolean required() {
    return required;
  }
}
