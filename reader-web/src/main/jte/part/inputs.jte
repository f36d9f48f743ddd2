@import java.util.List
@import org.h2arc.store.model.Notice
@import org.h2arc.web.page.InterpretationPage
@param InterpretationPage page
@param List<Notice> notices
@template.part.notices(notices = notices)
@if(page.settings().size() > 0)
  <h2>Settings in the recipe</h2>
  @template.part.table(page = page, table = page.settings())
@endif
