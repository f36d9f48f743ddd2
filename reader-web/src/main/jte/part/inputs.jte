@import org.h2arc.store.model.Notice
@import org.h2arc.web.page.InterpretationPage
@param InterpretationPage page
@template.part.notices(notices = page.notices(Notice.Kind.ASSUMPTION), heading = "Assumptions")
@if(page.settings().size() > 0)
  <h2>Settings in the recipe</h2>
  @template.part.table(page = page, table = page.settings())
@endif
