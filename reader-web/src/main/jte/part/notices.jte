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
    !{Notice notice = notices.get(i);}
    <li id="${anchored ? notice.kind().label() + "-" + (i + 1) : null}" class="${notice.kind().label()}"><span class="origin">${notice.kind().label()}${notice.component().isEmpty() ? "" : " · " + notice.component()} · ${notice.stage().label()}</span> ${notice.text()}</li>
  @endfor
</ul>
@endif
