@echo off
rem Runs h2arc from a checkout on Windows, building the jar first when it is missing or older than its sources.
rem JAVA_HOME chooses the JDK, and H2ARC_JAVA_OPTS adds options for it.
setlocal
set "ROOT=%~dp0"
set "JAR=%~dp0cli\target\h2arc.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
rem Exits with 3 if a source is newer than the jar. Where PowerShell cannot run, the jar is used as it is.
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:ROOT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main, examples | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 3 }" <nul >nul 2>&1
if not "%ERRORLEVEL%"=="3" goto run

:build
echo h2arc: building "%JAR%" 1>&2
call mvn --batch-mode --quiet -f "%ROOT%pom.xml" -Dmaven.test.skip=true -pl cli -am package 1>&2
if errorlevel 1 exit /b 2

:run
rem h2arc writes UTF-8, so the console is set to that while it runs. chcp would swallow piped input without <nul.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
if defined CODE_PAGE chcp 65001 <nul >nul
"%JAVA%" %H2ARC_JAVA_OPTS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%
