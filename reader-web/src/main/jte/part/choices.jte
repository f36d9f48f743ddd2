@import java.util.List
@import org.h2arc.web.page.Navigation
@param String label
@param List<Navigation.Choice> choices
<nav class="choices" aria-label="${label}">
  <span>${label}</span>
  @for(Navigation.Choice choice : choices)
    @template.part.choice(choice = choice)
  @endfor
</nav>
