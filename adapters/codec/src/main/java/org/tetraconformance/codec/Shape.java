package org.tetraconformance.codec;

import java.util.Map;

/**
 * The fields of a carrier, a part or a group of settings, in order.
 *
 * @param coded whether it travels as bits
 */
public record Shape(boolean coded, Map<String, Field> fields) {}
