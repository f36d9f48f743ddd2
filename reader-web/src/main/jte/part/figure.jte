@import java.util.Optional
@import org.h2arc.artifacts.Artifact
@import org.h2arc.artifacts.Format
@import org.h2arc.web.page.ArtifactsPage
@import org.h2arc.web.page.Visit
@param Visit visit
@param Optional<Artifact> figure
@if(figure.isPresent())
!{Artifact artifact = figure.get(); String svg = ArtifactsPage.link(visit, artifact, Format.SVG).href();}
<figure class="paper">
  <a href="${svg}"><img src="${svg}" alt="${artifact.kind().title()}"></a>
  <figcaption><strong>${ArtifactsPage.number(artifact)}</strong> @template.part.text(text = artifact.caption()) @template.part.formats(visit = visit, artifact = artifact)</figcaption>
</figure>
@endif
