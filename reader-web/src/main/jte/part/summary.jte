@import java.util.List
@import org.h2arc.artifacts.table.ResultFormat
@import org.h2arc.store.model.Cloud
@import org.h2arc.store.model.Model
@import org.h2arc.store.model.Caveat
@import org.h2arc.store.model.Caveats
@import org.h2arc.store.model.Result
@import org.h2arc.store.model.Summary
@import org.h2arc.web.page.Results
@import org.h2arc.web.page.SightlinePage
@import org.h2arc.web.page.Words
@param SightlinePage page
@param boolean named = false
!{Summary summary = page.summary(); String own = page.visit().link().href();}
<section class="abstract" aria-label="Summary of ${summary.name()}">
  @if(named)
    <h2><a href="${own}">${summary.name()}</a> @if(summary.simulated())<span class="badge simulated">simulated</span>@endif
      <a class="onward" href="${own}">All its pages →</a></h2>
  @endif
  @for(Cloud cloud : page.analysed())
    <p><strong>${cloud.name()}.</strong> @template.part.text(text = page.finding(cloud))</p>
    <dl class="headlines">
      @for(Result result : page.headlines(cloud))
        <div>
          <dt>@template.part.text(text = ResultFormat.label(result.quantity()))</dt>
          <dd>@template.part.linked(text = Results.value(summary, result), link = Results.source(page.visit(), result))</dd>
          @if(result.model() != Model.COMBINED)
            <dd class="model">@template.part.text(text = ResultFormat.label(result.model()))</dd>
          @endif
          !{List<Caveat> warnings = Caveats.of(summary).beside(result);}
          @if(!warnings.isEmpty())
            <dd class="caution"><a class="badge warning" href="${own}#warning-${Caveats.of(summary).warnings().indexOf(warnings.get(0)) + 1}" title="${warnings.get(0).brief()}">${Words.count(warnings.size(), "caveat")}</a></dd>
          @endif
        </div>
      @endfor
    </dl>
  @endfor
  <p>
    @if(page.testedClaims().size() > 0)
      Of <a href="${own}#claims">${Words.count(summary.claims().size(), "published claim")}</a>, ${page.tally()}.
    @elseif(!summary.claims().isEmpty())
      No <a href="${own}#claims">published claim</a> is tested here.
    @endif
    @if(!summary.warnings().isEmpty())
      Read the <a href="${own}#warnings">${Words.count(summary.warnings().size(), "warning")}</a> before quoting a number.
    @endif
  </p>
</section>
