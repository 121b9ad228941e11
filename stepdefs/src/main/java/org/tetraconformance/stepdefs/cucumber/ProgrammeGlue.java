package org.tetraconformance.stepdefs.cucumber;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.BackendProviderService;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.HookDefinition;
import io.cucumber.core.backend.Located;
import io.cucumber.core.backend.Lookup;
import io.cucumber.core.backend.ParameterInfo;
import io.cucumber.core.backend.Snippet;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.core.backend.TestCaseState;
import io.cucumber.core.backend.TypeResolver;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.stepdefs.glue.Definition;
import org.tetraconformance.stepdefs.script.Action;

/**
 * Gives Cucumber the step definitions and the hooks for a {@link Programme}. Its own way to find
 * them indexes the whole jar for each package and each job.
 */
public final class ProgrammeGlue implements BackendProviderService {
  /** A glue path that no package has. A run without it gets nothing from here. */
  static final String PATH = "classpath:/org/tetraconformance/programme";

  @Override
  public Backend create(Lookup lookup, Container container, Supplier<ClassLoader> loader) {
    return new Job();
  }

  /** Cucumber makes one for each thread that runs tests. */
  private static final class Job implements Backend {
    private Hooks hooks = new Hooks();

    @Override
    public void loadGlue(Glue glue, List<URI> paths) {
      if (paths.contains(URI.create(PATH))) {
        glue.addBeforeHook(new Hook("begin", test -> hooks.begin(test.getUri(), test.getLine())));
        glue.addAfterHook(new Hook("end", test -> hooks.end()));
        for (Definition step : Definition.ALL) {
          glue.addStepDefinition(new Step(step, action -> hooks.perform(action)));
        }
      }
    }

    @Override
    public void buildWorld() {
      hooks = new Hooks();
    }

    @Override
    public void disposeWorld() {}

    /** The linter has refused any step that would need one. */
    @Override
    public @Nullable Snippet getSnippet() {
      return null;
    }
  }

  /** Cucumber asks this only to shorten stack traces, which a run does not show. */
  private interface Unlocated extends Located {
    @Override
    default boolean isDefinedAt(StackTraceElement frame) {
      return false;
    }
  }

  private record Hook(String getLocation, Consumer<TestCaseState> work)
      implements HookDefinition, Unlocated {
    @Override
    public void execute(TestCaseState test) {
      work.accept(test);
    }

    @Override
    public String getTagExpression() {
      return "";
    }

    @Override
    public int getOrder() {
      return 0;
    }
  }

  private record Step(
      Definition definition, List<ParameterInfo> parameterInfos, Consumer<Action> test)
      implements StepDefinition, Unlocated {
    Step(Definition definition, Consumer<Action> test) {
      this(
          definition,
          Stream.of(definition.method().getParameterTypes())
              .<ParameterInfo>map(Parameter::new)
              .toList(),
          test);
    }

    @Override
    public void execute(@Nullable Object[] arguments) {
      test.accept(definition.call(arguments));
    }

    @Override
    public String getPattern() {
      return definition.pattern().pattern();
    }

    @Override
    public String getLocation() {
      return definition.method().getName();
    }
  }

  private record Parameter(Type getType) implements ParameterInfo {
    @Override
    public boolean isTransposed() {
      return false;
    }

    @Override
    public TypeResolver getTypeResolver() {
      return this::getType;
    }
  }
}
