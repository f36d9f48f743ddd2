@import org.h2arc.artifacts.Artifact
@import org.h2arc.artifacts.Format
@import org.h2arc.artifacts.Kind
@import org.h2arc.store.text.Numbers
@import org.h2arc.web.page.ArtifactsPage
@import org.h2arc.web.page.LevelPage
@import org.h2arc.web.page.PosteriorsPage
@import org.h2arc.web.page.Words
@import org.h2arc.web.plot.Plot
@import org.h2arc.web.route.Notation
@import org.h2arc.web.route.Route
@param LevelPage page
@template.part.layout(page = page, content = @`
  !{String twin = page.twinLink(Notation.JSON).href();}
  @template.part.choices(label = "Level", choices = PosteriorsPage.levels(page.visit()))
  @template.part.choices(label = "Model", choices = page.modelChoices())
  @template.part.notices(notices = page.notices())
  @if(!page.level().isConstrained())
    <p class="lead">No line of this level could be used, so it is not measured: its likelihood is flat.
      It stays out of the total column. <a href="${page.visit().to(Route.LINES).href()}">The table of lines</a> says why.</p>
  @else
    <form class="controls" action="${page.visit().link().path()}">
      <label>Credible level <input name="credible" type="number" min="0.01" max="99.9999" step="any" value="${page.crediblePercent()}"> %</label>
      <button>Draw</button>
    </form>
    <figure>
      <div class="panels">
        <div><h3>Posterior</h3>@template.part.plot(plot = page.posterior(), maps = twin + " posteriors")</div>
        <div><h3>Likelihood, over the whole grid</h3>@template.part.plot(plot = page.likelihood(), maps = twin + " likelihood")</div>
      </div>
      <figcaption>Contours enclose the densest
        ${page.crediblePercent().isEmpty() ? "39.3 % and 86.5 % of the mass (1σ and 2σ)" : page.crediblePercent() + " % of the mass"};
        shading goes as the square root of the density.
        @if(page.visit().served())
          <span class="with-script">Point at a map, or use the arrow keys in it, to read its values.</span>
        @endif
      </figcaption>
    </figure>
    <p class="downloads">As data:
      <a href="${twin}">this level's posterior and likelihood (JSON)</a>
      @for(Artifact grids : page.figure(Kind.POSTERIOR_DATA).stream().toList())
        <a href="${ArtifactsPage.link(page.visit(), grids, Format.FITS).href()}" download="${grids.fileName(Format.FITS)}">the posteriors of all levels (FITS)</a>
      @endfor
    </p>
    @template.part.table(page = page, table = page.intervals())
    <p class="notes">A level is detected when its 2<i>σ</i> region is clear of the grid's lowest column, and its best cell
      beats a zero column by 9 in <i>χ</i><sup>2</sup> (here by ${Numbers.fixed(page.level().deltaChiSquare(), 1)}).
      <i>B</i> is the Bayes factor of the whole model against independent <i>b</i>.</p>
    <h2>Marginals</h2>
    <div class="panels">
      @for(Plot marginal : page.marginals())
        @template.part.plot(plot = marginal, size = "short")
      @endfor
    </div>
    <h2>The ${Words.count(page.lines().size(), "line")} behind it</h2>
    !{Plot growth = page.growth();}
    @if(growth != null)
      <figure class="narrow">
        @template.part.plot(plot = growth)
        <figcaption><strong>Curve of growth.</strong> It is drawn for the most probable <i>N</i> and <i>b</i>. Dots are measured
          widths, triangles 2<i>σ</i> limits, and open circles the model's own widths where the fit was to pixels.
          Each leads to its line.</figcaption>
      </figure>
    @endif
    @template.part.table(page = page, table = page.lines())
  @endif
`)
