@import org.h2arc.artifacts.Kind
@import org.h2arc.store.model.Notice
@import org.h2arc.web.page.KinematicsPage
@param KinematicsPage page
@template.part.layout(page = page, content = @`
  <p class="byline">@template.part.text(text = page.byline())</p>
  <p>A velocity along the line of sight does not fix a cloud's motion. These are the distances and Galactocentric velocities that match it.</p>
  @template.part.notices(notices = page.notices(Notice.Kind.WARNING))
  @template.part.figure(visit = page.visit(), figure = page.figure(Kind.KINEMATICS))
  @template.part.table(page = page, table = page.values())
  @if(page.landmarks().size() > 0)
    <h2>Where the cloud may be</h2>
    @template.part.figure(visit = page.visit(), figure = page.figure(Kind.ORIGIN))
    @template.part.table(page = page, table = page.landmarks())
  @endif
  @template.part.inputs(page = page)
`)
