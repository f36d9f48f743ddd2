@param Integer status
@param String message
!{String title = status == 404 ? "Not found" : status < 500 ? "Request refused" : "This page cannot be shown";}
<!DOCTYPE html>
<html lang="en">
@template.part.head(title = title)
<body>
<header class="masthead"><a class="brand" href="/">h2arc</a></header>
<div class="sheet">
<main id="content">
  <p class="kicker">Error ${status}</p>
  <h1>${title}</h1>
  <p class="lead message">${message}</p>
  <p><a href="/">Overview</a> · <a href="/archives">Archives and versions</a></p>
</main>
</div>
</body>
</html>
