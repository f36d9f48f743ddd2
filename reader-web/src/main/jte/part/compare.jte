@import java.util.List
@import org.h2arc.web.page.Edition
@param List<Edition> editions
@param String before
@param String after
@param String tolerance = ""
<form class="controls" action="/diff">
  <label>Old <select name="old">
    @for(Edition edition : editions)<option selected="${edition.reference().equals(before)}" value="${edition.reference()}">${edition.reference()}</option>@endfor
  </select></label>
  <label>New <select name="new">
    @for(Edition edition : editions)<option selected="${edition.reference().equals(after)}" value="${edition.reference()}">${edition.reference()}</option>@endfor
  </select></label>
  <label>Tolerance <input name="tolerance" type="number" min="0" max="1000" step="any" placeholder="0" value="${tolerance}"> <i>σ</i></label>
  <button>Compare</button>
</form>
