@import org.h2arc.artifacts.Artifact
@import org.h2arc.artifacts.Format
@import org.h2arc.web.page.ArtifactsPage
@import org.h2arc.web.page.Visit
@param Visit visit
@param Artifact artifact
<span class="downloads">@for(Format format : artifact.formats())<a href="${ArtifactsPage.link(visit, artifact, format).href()}" download="${artifact.fileName(format)}">${format.extension()}</a> @endfor</span>
