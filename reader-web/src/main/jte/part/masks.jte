@import org.h2arc.web.page.MaskList
@import org.h2arc.web.page.Page
@import org.h2arc.web.page.Words
@param Page page
@param MaskList masks
@if(masks.table().size() > 0)
<details class="masks" open="${masks.table().size() <= 12}">
  <summary>${Words.count(masks.table().size(), "mask")} in view</summary>
  <p class="notes">${masks.effect()}</p>
  @template.part.table(page = page, table = masks.table(), download = false)
</details>
@endif
