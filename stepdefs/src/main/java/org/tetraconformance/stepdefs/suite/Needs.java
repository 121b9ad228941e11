package org.tetraconformance.stepdefs.suite;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tetraconformance.api.Port;

/**
 * What reading a test's steps shows.
 *
 * @param parties the users, groups and peers that it names
 * @param foreigners those whose home is another network
 * @param services what each of them is subscribed to
 * @param hasSettings whether the set-up gives any setting of the catalogue
 * @param ports where it must send or hear something
 * @param commands the operator commands that it sends
 * @param restsOnFlows whether its verdict rests on information whose coding is not at hand
 * @param usesFlows whether it cannot run without such information, its preamble included
 * @param problems what is wrong with its steps
 */
public record Needs(
    Set<String> parties,
    Set<String> foreigners,
    Map<String, Set<String>> services,
    boolean hasSettings,
    Set<Port> ports,
    Set<String> commands,
    boolean restsOnFlows,
    boolean usesFlows,
    List<String> problems) {}
