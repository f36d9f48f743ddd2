@import org.h2arc.artifacts.Kind
@import org.h2arc.store.model.Notice
@import org.h2arc.web.page.CloudyPage
@import org.h2arc.web.page.Words
@param CloudyPage page
@template.part.layout(page = page, content = @`
  <p>The cloud's columns, compared with a grid of Cloudy models, give its density <i>n</i><sub>H</sub> and the
    ultraviolet field <i>I</i><sub>UV</sub> that falls on it.</p>
  @template.part.notices(notices = page.notices(Notice.Kind.WARNING))
  @template.part.results(page = page, table = page.results())
  @template.part.figure(visit = page.visit(), figure = page.figure(Kind.CLOUDY))
  @template.part.inputs(page = page)
  <details>
    <summary>The grid of ${Words.count(page.nodes().size(), "model")}</summary>
    @template.part.table(page = page, table = page.nodes())
  </details>
`)
