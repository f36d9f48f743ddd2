@import org.h2arc.artifacts.Kind
@import org.h2arc.store.model.Stage
@import org.h2arc.web.page.SpeciesPage
@param SpeciesPage page
@template.part.layout(page = page, content = @`
<p class="lead">H I is measured by the damping wings of Lyman α and β. The column of any other species is the sum
  over its levels and sub-components, averaged over every structure that fits. A metal with no unsaturated line
  gets only a lower limit.</p>
@template.part.results(page = page, table = page.results())
@template.part.notices(notices = page.notices(Stage.PROFILE, Stage.HYDROGEN), heading = "Warnings and assumptions")
@template.part.figure(visit = page.visit(), figure = page.figure(Kind.SPECIES))
<h2>Lines on the spectra</h2>
<p>The posteriors are also a <a href="${page.csvLink("posteriors").href()}">CSV file</a>.</p>
@template.part.table(page = page, table = page.lines())
`)
