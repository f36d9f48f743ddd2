@import java.util.List
@import org.h2arc.store.diff.Change
@import org.h2arc.store.diff.DiffView
@import org.h2arc.web.page.DiffPage
@import org.h2arc.web.page.Overlays
@import org.h2arc.web.page.Words
@import org.h2arc.web.plot.Plot
@param DiffPage page
@template.part.layout(page = page, content = @`
  <dl class="facts">
    <dt>Old</dt><dd><a href="${page.before().link().href()}">${page.before().reference()}</a> ${page.before().version().note()}</dd>
    <dt>New</dt><dd><a href="${page.after().link().href()}">${page.after().reference()}</a> ${page.after().version().note()}</dd>
  </dl>
  @if(!page.onlySightline().isEmpty())
    <p>This page shows ${page.onlySightline()} alone. <a href="${page.wholeDiff().href()}">Back to all sightlines</a></p>
  @endif
  <section class="abstract" aria-label="Summary">
    @for(String sentence : page.diff().summary())
      <p>${sentence}</p>
    @endfor
  </section>
  @if(!page.changedSightlines().isEmpty())
    @template.part.choices(label = "Changes of one sightline", choices = page.changedSightlines())
  @endif
  @template.part.compare(editions = page.editions(), before = page.before().reference(), after = page.after().reference(), tolerance = page.visit().link().query().getOrDefault("tolerance", ""))
  !{List<Overlays.OfComponent> overlays = page.overlays().map(Overlays::components).orElse(List.of());}
  @if(!overlays.isEmpty())
    <h2>Posteriors of ${page.overlays().get().after().name()}, overlaid</h2>
    @if(page.overlays().get().dependOnModel())
      @template.part.choices(label = "Model", choices = page.modelChoices())
    @endif
    @for(Overlays.OfComponent component : overlays)
      <h3>${component.name()}</h3>
      <div class="panels small" data-simulated="${page.overlays().get().simulated().isEmpty() ? null : "yes"}">
        @for(Plot plot : component.plots())
          @template.part.plot(plot = plot, size = "short")
        @endfor
      </div>
    @endfor
    <p class="notes">Contours are the 1<i>σ</i> and 2<i>σ</i> regions.
      Density and radiation field combine the Doppler models.</p>
  @endif
  @for(Change.Section section : Change.Section.values())
    !{int listed = page.diff().in(section).size(); int unlisted = page.view().unlisted(section);}
    @if(listed + unlisted > 0)
      <h2>${section.title()} <small>${Words.count(listed + unlisted, "change")}</small></h2>
      @for(DiffView.Topic topic : page.view().topics(section))
        !{List<Change> changes = topic.changes(); int most = page.rowsOnPage(topic); int shown = page.rowsShown(topic);}
        @if(!topic.title().isEmpty())
          <h3>${topic.title()} (${changes.size()})</h3>
        @endif
        @template.part.table(page = page, table = page.table(changes.subList(0, shown)), download = false)
        @if(most > shown)
          <details>
            <summary>${most < changes.size() ? "The next " + (most - shown) + " (the CSV has all)" : "The other " + (most - shown)}</summary>
            @template.part.table(page = page, table = page.table(changes.subList(shown, most)), searchable = true, download = false)
          </details>
        @endif
      @endfor
      @if(unlisted > 0)
        <p class="notes">Within the tolerance, and not listed: ${Words.count(unlisted, "change")}.</p>
      @endif
    @endif
  @endfor
  @if(!page.diff().changes().isEmpty())
    <p class="notes">In each table the largest changes come first. A shift is in standard errors. A distance is the share of
      the posterior's mass that moved, from 0 to 1.</p>
  @endif
`)
