@import org.h2arc.store.model.VersionInfo
@import org.h2arc.web.page.Edition
@import org.h2arc.web.page.Visit
@param Visit visit
!{VersionInfo version = visit.version().info();}
<p class="byline">Version ${version.number()}${version.note().isEmpty() ? "" : ": " + version.note()}
  @if(version.number() > 1)
    · <a href="${new Edition(visit.archive(), version).changes().href()}">what changed</a>
  @endif
</p>
