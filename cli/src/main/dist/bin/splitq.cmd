@echo off
rem Runs splitq. JAVA_HOME chooses the Java runtime, and SPLITQ_OPTS adds options for it, such as -Xmx8g.
setlocal
for %%I in ("%~dp0..") do set "SPLITQ_HOME=%%~fI"
if not defined SPLITQ_OPTS set "SPLITQ_OPTS=-XX:+UseParallelGC -Xms192m -Xmn96m"
set "SPLITQ_JAVA=java"
if defined JAVA_HOME set "SPLITQ_JAVA=%JAVA_HOME%\bin\java"
"%SPLITQ_JAVA%" "@%SPLITQ_HOME%\lib\jvm.options" "-Dsplitq.home=%SPLITQ_HOME%" %SPLITQ_OPTS% -jar "%SPLITQ_HOME%\lib\splitq-cli.jar" %*
exit /b %ERRORLEVEL%
