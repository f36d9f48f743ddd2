@import org.h2arc.artifacts.text.Text
@import org.h2arc.web.route.Link
@param Text text
@param Link link
@if(link == null || text.isEmpty())@template.part.text(text = text)@else<a href="${link.href()}">@template.part.text(text = text)</a>@endif
