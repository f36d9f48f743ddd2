@param String title
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · h2arc</title>
<link rel="icon" href="/static/icon.svg">
<link rel="stylesheet" href="/static/reader.css">
<link rel="stylesheet" href="/static/plots.css">
<link rel="stylesheet" href="/static/palette.css">
<%-- Not modules, which browsers refuse to load from a folder on disk. --%>
<script defer src="/static/tables.js"></script>
<script defer src="/static/readout.js"></script>
<script defer src="/static/spectrum.js"></script>
</head>
