@import gg.jte.Content
@import java.util.List
@import org.h2arc.web.page.Navigation
@import org.h2arc.web.page.Page
@import org.h2arc.web.page.Visit
@import org.h2arc.web.page.Words
@import org.h2arc.web.route.Notation
@import org.h2arc.web.route.Route
@param Page page
@param Content content
!{Visit visit = page.visit(); List<String> simulated = page.simulated();}
<!DOCTYPE html>
<html lang="en">
@template.part.head(title = page.title().plain() + (simulated.isEmpty() ? "" : " (simulated)"))
<body>
<a class="skip" href="#content">Skip to the content</a>
<header class="masthead">
  <a class="brand" href="/">h2arc</a>
  @if(visit.names("version"))
    <a href="${visit.to(Route.VERSION).href()}">${visit.archive().name()}</a>
    <div class="follows-zoom">@template.part.choices(label = "Version", choices = Navigation.versions(visit))</div>
  @endif
  <a class="end" href="/archives">Archives and versions</a>
</header>
<div class="sheet">
  @if(visit.names("sightline"))
    <nav class="contents" aria-label="Contents">
      @if(visit.version().info().sightlines().size() > 1)
        <a class="up" href="${visit.to(Route.VERSION).href()}">← All sightlines</a>
      @endif
      @for(Navigation.Group group : Navigation.groups(visit))
        <div>
          <p>${group.heading()}</p>
          @for(Navigation.Choice choice : group.choices())
            @template.part.choice(choice = choice)
          @endfor
        </div>
      @endfor
    </nav>
  @endif
  <main id="content" data-simulated="${visit.names("sightline") && !simulated.isEmpty() ? "yes" : null}">
    @if(visit.names("version") && visit.version().info().number() < visit.archive().versions().size())
      !{int newest = visit.archive().versions().size();}
      <p class="superseded follows-zoom" role="note">This is version ${visit.version().info().number()}, not the newest.
        <a href="${Navigation.inVersion(visit, newest).href()}">See version ${newest}</a>.</p>
    @endif
    @if(!simulated.isEmpty())
      <p class="banner" role="note"><strong>Simulated data.</strong>
        Results for ${simulated.size() > 3 ? Words.count(simulated.size(), "sightline") + " here" : Words.list(simulated)}
        rest on simulated input. They show the method, not the sky.</p>
    @endif
    <h1>@template.part.text(text = page.title())</h1>
    ${content}
    <footer>
      @if(visit.names("version"))
        <span>Version ${visit.version().info().number()} · <span class="hash">${visit.version().info().digest().substring(0, 12)}</span></span>
      @endif
      <span class="downloads">This view as <a href="${page.twinLink(Notation.JSON).href()}">JSON</a> <a href="${page.twinLink(Notation.CSV).href()}">CSV</a></span>
    </footer>
  </main>
</div>
</body>
</html>
