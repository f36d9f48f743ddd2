@import java.util.List
@import java.util.Optional
@import org.h2arc.artifacts.Artifact
@import org.h2arc.artifacts.Kind
@import org.h2arc.web.page.ArtifactsPage
@param ArtifactsPage page
@template.part.layout(page = page, content = @`
  <p>Each is made from the archive alone. <code>h2arc export</code> writes them all to a folder.</p>
  @for(Kind.Group group : List.of(Kind.Group.TABLES, Kind.Group.DATA))
    @if(!page.in(group).isEmpty())
      <h2>${group == Kind.Group.TABLES ? "Tables" : "Data"}</h2>
      <ul class="offers">
        @for(Artifact artifact : page.in(group))
          <li><span>${artifact.kind().title()}${artifact.component().isEmpty() ? "" : " (" + artifact.component() + ")"}</span> @template.part.formats(visit = page.visit(), artifact = artifact)</li>
        @endfor
      </ul>
    @endif
  @endfor
  @if(!page.in(Kind.Group.FIGURES).isEmpty())
    <h2>Figures</h2>
    @for(Artifact artifact : page.in(Kind.Group.FIGURES))
      @template.part.figure(visit = page.visit(), figure = Optional.of(artifact))
    @endfor
  @endif
  @if(page.skipped().size() > 0)
    <h2>Left out</h2>
    @template.part.table(page = page, table = page.skipped())
  @endif
`)
