@echo off
rem Runs h2arc from a checkout on Windows, building the jar first when it is missing.
rem JAVA_HOME chooses the JDK, and H2ARC_JAVA_OPTS adds options for it.
setlocal
set "JAR=%~dp0cli\target\h2arc.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if exist "%JAR%" goto run
echo h2arc: building "%JAR%" 1>&2
call mvn --batch-mode --quiet -f "%~dp0pom.xml" -Dmaven.test.skip=true -pl cli -am package 1>&2
if errorlevel 1 exit /b 2

:run
"%JAVA%" %H2ARC_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
