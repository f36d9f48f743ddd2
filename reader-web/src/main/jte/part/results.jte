@import java.util.List
@import org.h2arc.artifacts.table.Table
@import org.h2arc.artifacts.text.Text
@import org.h2arc.web.page.Page
@import org.h2arc.web.page.Results
@import org.h2arc.web.route.Link
@param Page page
@param Table table
@param boolean titled = false
<%-- For results of other analyses than the sightline's own, which lead nowhere. --%>
@param boolean wide = false
<div class="table results${wide ? " wide" : ""}">
  @if(titled)
    <p class="caption"><strong>Table 1.</strong> @template.part.text(text = table.title())</p>
  @endif
  <div class="scroll" tabindex="0" role="group" aria-label="${table.title().plain()}">
    <table>
      <thead><tr>
        @for(Text heading : table.header())
          <th scope="col">@template.part.text(text = heading)</th>
        @endfor
      </tr></thead>
      <tbody>
        @for(List<Table.Cell> row : table.rows())
          <tr>
            <th scope="row" colspan="${row.size() == 1 ? table.header().size() : 1}" class="${row.size() == 1 ? "section" : null}">@template.part.text(text = row.get(0).text())</th>
            @for(int i = 1; i < row.size(); i++)
              !{Link link = wide ? null : Results.source(page.visit(), row.get(i).result());}
              !{int columns = i == row.size() - 1 ? table.header().size() - i : 1;}
              <td colspan="${columns}" class="${columns > 1 ? "shared" : null}"><span>@template.part.linked(text = row.get(i).text(), link = link == null || link.href().equals(page.visit().link().href()) ? null : link)</span></td>
            @endfor
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  <p class="notes">@template.part.text(text = Text.join(" ", table.notes())) <a href="${page.csvLink("results").href()}">CSV</a></p>
</div>
