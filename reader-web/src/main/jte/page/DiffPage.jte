@import java.util.List
@import org.h2arc.store.diff.Change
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
  <section class="abstract" aria-label="Summary">
    @for(String sentence : page.diff().summary())
      <p>${sentence}</p>
    @endfor
  </section>
  @template.part.compare(editions = page.editions(), before = page.before().reference(), after = page.after().reference(), tolerance = page.visit().link().query().getOrDefault("tolerance", ""))
  @if(!page.onlySightline().isEmpty())
    <p>The changes below are those of ${page.onlySightline()} alone.</p>
  @endif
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
    !{List<Change> changes = page.diff().in(section); int most = Math.min(changes.size(), DiffPage.MOST_ROWS); int shown = Math.min(most, DiffPage.ROWS_SHOWN);}
    @if(!changes.isEmpty())
      <h2>${section.title()} <small>${Words.count(changes.size(), "change")}</small></h2>
      @template.part.table(page = page, table = page.table(changes.subList(0, shown)), download = false)
      @if(most > shown)
        <details>
          <summary>${most < changes.size() ? "The next " + (most - shown) + " (the CSV has all)" : "The other " + (most - shown)}</summary>
          @template.part.table(page = page, table = page.table(changes.subList(shown, most)), searchable = true, download = false)
        </details>
      @endif
    @endif
  @endfor
  @if(!page.diff().changes().isEmpty())
    <p class="notes">Within a section the largest changes come first. A shift is in standard errors. A distance is the share of
      the posterior's mass that moved, from 0 to 1.</p>
  @endif
`)
