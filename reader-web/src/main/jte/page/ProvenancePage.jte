@import org.h2arc.web.page.ProvenancePage
@import org.h2arc.web.route.Route
@param ProvenancePage page
@template.part.layout(page = page, content = @`
  <p>The archive holds this sightline's recipe and input files byte for byte.
    <a href="${page.visit().to(Route.ARCHIVE_FILE).href()}">Download the archive</a>, and <code>h2arc verify</code>
    recomputes every number from it alone.</p>
  <dl class="facts">
    <dt>Version's digest</dt><dd class="hash">${page.visit().version().info().digest()}</dd>
    <dt>Sightline's digest</dt><dd class="hash">${page.sightlineDigest()}</dd>
  </dl>
  <h2>Versions</h2>
  @template.part.table(page = page, table = page.versions())
  <h2>Input files</h2>
  @template.part.table(page = page, table = page.files())
  @if(!page.visit().sightline().readings().isEmpty())
    <h2>What was taken from each file</h2>
    @template.part.table(page = page, table = page.readings())
  @endif
  <h2>Recipe</h2>
  <pre tabindex="0">${page.recipe()}</pre>
  <details>
    <summary>The recipe as parsed, with every default</summary>
    @template.part.table(page = page, table = page.settings(), searchable = true)
  </details>
`)
