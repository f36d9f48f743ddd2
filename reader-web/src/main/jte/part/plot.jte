@import org.h2arc.web.plot.Plot
@import org.h2arc.artifacts.plot.Scale
@param Plot plot
@param String size = ""
<%-- The address of a JSON twin, and the path to a map within it, for values under the pointer. --%>
@param String maps = ""
@if(plot != null)
<div class="plot ${size}" data-x="${plot.x().min()} ${plot.x().max()}" data-y="${plot.y().min()} ${plot.y().max()}" data-maps="${maps}">
  <p class="legend">@for(Plot.Key key : plot.keys())<span><span class="key ${key.style()}"></span>@template.part.text(text = key.label())</span> @endfor</p>
  <span class="y-label">@template.part.text(text = plot.yLabel())</span>
  <svg class="axes" role="group" aria-label="Plot of ${plot.yLabel().isEmpty() ? "" : plot.yLabel().plain() + " against "}${plot.xLabel().plain()}">
    <svg viewBox="0 0 ${Plot.SIDE} ${Plot.SIDE}" preserveAspectRatio="none"><g class="shapes">
      @for(Plot.Picture picture : plot.pictures())
        <image href="${picture.uri()}" x="${picture.left()}" y="${picture.top()}" width="${picture.width()}" height="${picture.height()}" preserveAspectRatio="none"></image>
      @endfor
      @for(Plot.Shape shape : plot.shapes())
        <path class="${shape.style()}" d="${shape.path()}">@if(!shape.title().isEmpty())<title>${shape.title()}</title>@endif</path>
      @endfor
    </g></svg>
    <rect class="frame" width="100%" height="100%"></rect>
    <g class="ticks">
      @for(boolean wide : new boolean[] {true, false})
        !{Scale x = plot.x().withStepsAtMost(wide ? 12 : 7);}
        <g class="${wide ? "if-wide" : "if-narrow"}">@for(double tick : x.ticks())<svg x="${Plot.percent(x.share(tick))}" y="100%"><path d="M0,0v5"></path><text class="x" y="19">${x.tickLabel(tick).plain()}</text></svg>@endfor</g>
      @endfor
      @if(!plot.yLabel().isEmpty())
        !{Scale y = plot.y().withStepsAtMost(6);}
        @for(double tick : y.ticks())<svg y="${Plot.percent(1 - y.share(tick))}"><path d="M0,0h-5"></path><text class="y" x="-8">${y.tickLabel(tick).plain()}</text></svg>@endfor
      @endif
    </g>
    <g class="markers">
      @for(Plot.Marker marker : plot.markers())
        @if(marker.link() == null)
          @template.part.marker(marker = marker)
        @else
          <a href="${marker.link().href()}" tabindex="-1">@template.part.marker(marker = marker)</a>
        @endif
      @endfor
    </g>
  </svg>
  <span class="x-label">@template.part.text(text = plot.xLabel())</span>
</div>
@endif
