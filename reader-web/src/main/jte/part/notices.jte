@import java.util.List
@import org.h2arc.store.model.Notice
@param List<Notice> notices
@param String heading = ""
@if(!notices.isEmpty())
@if(!heading.isEmpty())
  <h2>${heading}</h2>
@endif
<ul class="notices">
  @for(Notice notice : notices)
    <li class="${notice.kind().label()}"><span class="origin">${notice.kind().label()}${notice.component().isEmpty() ? "" : " · " + notice.component()} · ${notice.stage().label()}</span> ${notice.text()}</li>
  @endfor
</ul>
@endif
