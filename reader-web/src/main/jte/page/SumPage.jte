@import org.h2arc.artifacts.table.Table
@import org.h2arc.web.page.SumPage
@param SumPage page
@template.part.layout(page = page, content = @`
  <p>The components' columns are added in draws from their posteriors, so the errors are those of the sum itself.
    Where the profile method fitted them together, the draws keep their correlation: two blended clouds can have a sum
    that is better known than either.</p>
  @template.part.results(page = page, table = page.results())
  @if(page.paperTable().isPresent())
    <p class="downloads">This table as @template.part.formats(visit = page.visit(), artifact = page.paperTable().get())</p>
  @endif
  <h2>What was added <small>Each value leads to what it came from.</small></h2>
  @for(Table table : page.terms())
    @template.part.results(page = page, table = table, titled = true)
  @endfor
`)
