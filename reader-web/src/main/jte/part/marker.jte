@import org.h2arc.web.plot.Plot
@param Plot.Marker marker
@if(marker.text().isEmpty())
<circle class="${marker.style()}" cx="${marker.left()}" cy="${marker.top()}" r="3.5"><title>${marker.title()}</title></circle>
@else
<text class="${marker.style()}" x="${marker.left()}" y="${marker.top()}">${marker.text()}<title>${marker.title()}</title></text>
@endif
