package org.tetraconformance.trust;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;
import org.tetraconformance.reports.model.TestResult;
import org.tetraconformance.reports.model.Verdict;

/**
 * Offers each feature file to PIT as one test. PIT starts a test many thousand times, and Cucumber
 * would read the suite again for each.
 */
public final class FeatureEngine implements TestEngine {
  private static final String FEATURE = "feature";

  /** Read only when this engine is asked for. */
  private static final class Features {
    static final Map<String, List<Trial>> ALL =
        Trial.all().stream()
            .collect(
                Collectors.groupingBy(
                    trial -> trial.test().scenario().file().path(),
                    TreeMap::new,
                    Collectors.toList()));
  }

  @Override
  public String getId() {
    return "tetra-features";
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
    EngineDescriptor root = new EngineDescriptor(id, "Features");
    Set<String> files = new TreeSet<>();
    if (request.getSelectorsByType(ClassSelector.class).stream()
        .anyMatch(s -> s.getClassName().equals(FeatureEngine.class.getName()))) {
      files.addAll(Features.ALL.keySet());
    }
    request.getSelectorsByType(UniqueIdSelector.class).stream()
        .map(UniqueIdSelector::getUniqueId)
        .filter(wanted -> wanted.hasPrefix(id))
        .forEach(wanted -> files.add(wanted.getLastSegment().getValue()));
    for (String file : files) {
      root.addChild(
          new AbstractTestDescriptor(
              id.append(FEATURE, file), file, ClassSource.from(FeatureEngine.class)) {
            @Override
            public Type getType() {
              return Type.TEST;
            }
          });
    }
    return root;
  }

  @Override
  public void execute(ExecutionRequest request) {
    EngineExecutionListener listener = request.getEngineExecutionListener();
    listener.executionStarted(request.getRootTestDescriptor());
    for (TestDescriptor feature : request.getRootTestDescriptor().getChildren()) {
      listener.executionStarted(feature);
      listener.executionFinished(feature, run(Features.ALL.get(feature.getDisplayName())));
    }
    listener.executionFinished(request.getRootTestDescriptor(), TestExecutionResult.successful());
  }

  private static TestExecutionResult run(List<Trial> trials) {
    for (Trial trial : trials) {
      TestResult result = trial.result(UnaryOperator.identity());
      if (result.outcome().verdict() != Verdict.PASS) {
        return TestExecutionResult.failed(
            new AssertionError(trial.test().id() + ": " + result.outcome().reason()));
      }
    }
    return TestExecutionResult.successful();
  }
}
