package org.tetraconformance.cli;

import picocli.CommandLine.Command;

/** The commands that are about the PICS itself. */
@Command(
    name = "pics",
    description = "Write a blank PICS and PIXIT, or check a filled one.",
    subcommands = {PicsInitCommand.class, PicsCheckCommand.class})
final class PicsCommand {}
