package org.h2arc.web.page;

import java.util.List;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Stage;
import org.h2arc.web.data.PageTable;

/** A step that draws conclusions from a component's columns, and shows what it was given. */
public abstract class InterpretationPage extends Page {
  final Component component;
  private final String subject;
  private final Stage stage;
  private final String recipeTable;

  /** The recipe table is the one, within the component's, that holds this step's settings. */
  InterpretationPage(Visit visit, String subject, Stage stage, String recipeTable) {
    super(visit);
    this.component = visit.component();
    this.subject = subject;
    this.stage = stage;
    this.recipeTable = recipeTable;
  }

  @Override
  public final Text title() {
    return Text.of("%s of %s", subject, component.name());
  }

  public final List<Notice> notices(Notice.Kind kind) {
    return notices(stage).stream().filter(notice -> notice.kind() == kind).toList();
  }

  public final PageTable<Inputs.Setting> settings() {
    String prefix = "component." + component.name() + "." + recipeTable;
    List<Inputs.Setting> all = visit.sightline().inputs().settings();
    return ProvenancePage.settings(all.stream().filter(s -> s.key().startsWith(prefix)).toList());
  }
}
