@echo off
rem Starts petitc on Windows. This launcher is untested.
setlocal
set "PETITC_JAVA=java"
if defined JAVA_HOME set "PETITC_JAVA=%JAVA_HOME%\bin\java"
"%PETITC_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 %PETITC_JAVA_OPTIONS% -jar "%~dp0lib\petitc.jar" %*
exit /b %ERRORLEVEL%
