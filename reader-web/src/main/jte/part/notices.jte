@import org.h2arc.store.model.Caveat
@import java.util.List
@import org.h2arc.store.model.Notice
@param List<Notice> notices
@param String heading = ""
<%-- Numbers the items, as the targets of links. --%>
@param boolean anchored = false
@if(!notices.isEmpty())
@if(!heading.isEmpty())
  <h2>${heading}</h2>
@endif
<ul class="notices">
  @for(int i = 0; i < notices.size(); i++)
    !{Notice notice = notices.get(i); Caveat caveat = new Caveat(notice);}
    <li id="${anchored ? notice.kind().label() + "-" + (i + 1) : null}" class="${notice.kind().label()} ${caveat.severity().label()}"><span class="origin">${caveat.severity().label()} · ${caveat.code()}${notice.component().isEmpty() ? "" : " · " + notice.component()} · ${notice.stage().label()}</span> ${notice.text()}</li>
  @endfor
</ul>
@endif
