@import org.h2arc.artifacts.Kind
@import org.h2arc.store.model.Notice
@import org.h2arc.web.page.ExcitationPage
@param ExcitationPage page
@template.part.layout(page = page, content = @`
  <p>Each temperature compares a level with the ground state:
    <i>T</i><sub>0<i>J</i></sub> = (<i>E<sub>J</sub></i>/<i>k</i>) / ln(<i>g<sub>J</sub> N</i><sub>0</sub> / <i>N<sub>J</sub></i>).
    It is evaluated on draws of the columns, and given only between two detected levels. Independent <i>b</i> leaves
    the ratios all but free, so its fits give none.</p>
  @template.part.notices(notices = page.notices(Notice.Kind.WARNING))
  @template.part.results(page = page, table = page.results())
  @template.part.figure(visit = page.visit(), figure = page.figure(Kind.EXCITATION))
  <h2>Level data</h2>
  @template.part.table(page = page, table = page.levels())
  @template.part.inputs(page = page)
`)
