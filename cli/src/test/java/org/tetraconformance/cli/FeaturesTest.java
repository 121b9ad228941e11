package org.tetraconformance.cli;

import org.tetraconformance.stepdefs.cucumber.ConformanceSuite;

/** The features on the reference, as Cucumber scenarios in the build and in an IDE. */
class FeaturesTest extends ConformanceSuite {}
