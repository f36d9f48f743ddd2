package org.h2arc.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.h2arc.builder.pipeline.Survey;
import org.h2arc.store.model.Stage;
import org.h2arc.store.text.Terminal;

/** A progress bar of one line, which leaves nothing behind. */
final class BuildProgress implements Survey.Listener, AutoCloseable {
  private static final int WIDTH = 79;
  private static final int MESSAGE_WIDTH = 30;
  private static final int UPDATE_MILLIS = 100;

  private final PrintWriter err;
  private final ProgressBar bar;

  BuildProgress(int recipes, PrintWriter err) {
    this.err = err;
    bar =
        new ProgressBarBuilder()
            .setInitialMax(recipes)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(UPDATE_MILLIS)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  @Override
  public void entered(String sightline, Stage stage) {
    String message = stage.label() + ": " + Terminal.safe(sightline) + " ".repeat(MESSAGE_WIDTH);
    bar.setExtraMessage(message.substring(0, MESSAGE_WIDTH));
  }

  @Override
  public void finished() {
    bar.step();
  }

  @Override
  public void close() {
    bar.close();
    draw(" ".repeat(WIDTH));
  }

  private void draw(String line) {
    err.print(line + "\r");
    err.flush();
  }
}
