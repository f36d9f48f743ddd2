@import java.util.List
@import org.h2arc.web.data.PageTable
@import org.h2arc.web.page.Page
@param Page page
@param PageTable<?> table
@param boolean searchable = false
@param boolean download = true
@if(table.size() > 0)
!{List<PageTable.Heading> headings = table.headings(); boolean wordy = table.isWordy();}
<div class="table" data-searchable="${searchable ? "yes" : null}">
  <div class="scroll" tabindex="0" role="group" aria-label="Table of ${table.id()}">
    <table class="${table.id()}${wordy ? " wordy" : ""}" data-sortable="${table.size() > 3 ? "yes" : null}">
      <thead><tr>
        @for(PageTable.Heading heading : headings)
          <th scope="col" class="${heading.style()}">@template.part.text(text = heading.text())</th>
        @endfor
      </tr></thead>
      <tbody>
        @for(List<PageTable.Cell> row : table.rows())
          <tr>@for(int i = 0; i < row.size(); i++)!{PageTable.Cell cell = row.get(i);}<td class="${cell.style()}" data-heading="${wordy ? headings.get(i).text().plain() : null}" data-key="${cell.sortKey()}">@if(cell.badge().isEmpty() || cell.text().isEmpty())@template.part.linked(text = cell.text(), link = cell.link())@else<span class="badge ${cell.badge()}">@template.part.text(text = cell.text())</span>@endif</td>@endfor</tr>
        @endfor
      </tbody>
    </table>
  </div>
  @if(download)
    <p class="downloads"><a href="${page.csvLink(table.id()).href()}">CSV</a></p>
  @endif
</div>
@endif
