@import org.h2arc.store.model.Stage
@import org.h2arc.web.page.LinesPage
@import org.h2arc.web.page.Words
@param LinesPage page
@template.part.layout(page = page, content = @`
  <p class="lead">${page.used()} of ${Words.count(page.lines().size(), "line")} entered the likelihood.
    A line's name leads to the data that it was measured from.</p>
  @template.part.table(page = page, table = page.lines(), searchable = true)
  @template.part.notices(notices = page.notices(Stage.WIDTH, Stage.PROFILE, Stage.LIKELIHOOD), heading = "Warnings and assumptions")
`)
