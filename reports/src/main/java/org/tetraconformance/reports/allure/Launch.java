package org.tetraconformance.reports.allure;

import io.qameta.allure.DefaultLaunchResults;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.core.ResultsVisitor;
import io.qameta.allure.entity.Attachment;
import io.qameta.allure.entity.TestResult;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.tetraconformance.reports.folder.Layout;

/**
 * Collects what Allure reads, less the results of other tools that share the folder. Unlike
 * Allure's own visitor it does not sniff the type of each attachment, which the results state.
 * Allure calls it from several threads.
 */
final class Launch implements ResultsVisitor {
  private final Set<TestResult> results = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Path, Attachment> attachments = new HashMap<>();
  private final Map<String, Object> extras = new HashMap<>();

  @Override
  public synchronized Attachment visitAttachmentFile(Path file) {
    String name = String.valueOf(file.getFileName());
    String uid = "a" + attachments.size();
    Attachment attachment =
        new Attachment().setUid(uid).setSource(name).setSize(file.toFile().length());
    if (Layout.isMarked(name)) {
      attachments.put(file, attachment.setSource(name.replaceAll("[^\\w.-]", "_")));
    }
    return attachment;
  }

  /** A test's address on the page is its id, so links to it outlast a run. */
  @Override
  public synchronized void visitTestResult(TestResult result) {
    if (result.findAllLabels("framework").contains(AllureTest.FRAMEWORK)) {
      results.add(result.setUid(result.getHistoryId().replaceAll("[^\\w.-]", "_")));
    }
  }

  @Override
  public synchronized void visitExtra(String name, Object value) {
    extras.put(name, value);
  }

  @Override
  public void error(String message, Exception cause) {
    error(message);
  }

  @Override
  public void error(String message) {
    // Only history and other tools' files can be unreadable, and the page does without them.
  }

  synchronized LaunchResults results() {
    return new DefaultLaunchResults(results, attachments, extras);
  }
}
