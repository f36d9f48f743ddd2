@import org.h2arc.web.page.DetectionTests
@import org.h2arc.web.page.Page
@param Page page
@param DetectionTests tests
@if(!tests.entries().isEmpty())
  <h2 id="detection-tests">Tests of a detection</h2>
  <p>Foreign lines, such as those of a Lyman forest, can mimic H<sub>2</sub>. A signal counts only if it stands out from
    the same statistic at other velocities in this spectrum, and survives the loss of any one line.</p>
  @template.part.table(page = page, table = tests.table())
  <div class="panels">
    @for(DetectionTests.Entry entry : tests.entries())
      <figure>
        @template.part.plot(plot = tests.plot(entry))
        <figcaption>${entry.component()}, ${entry.levels()}: ${entry.test().passed() ? "passes both tests" : "not detected"}.</figcaption>
      </figure>
    @endfor
  </div>
  <p class="downloads"><a href="${page.csvLink("detection_trials").href()}">CSV of the trials</a></p>
@endif
