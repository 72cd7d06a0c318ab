@echo off
rem Starts petitc on Windows.
setlocal
set "PETITC_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" (
  set "PETITC_JAVA=%JAVA_HOME%\bin\java.exe"
) else (
  where /q java || goto no_java
)
"%PETITC_JAVA%" -XX:-PrintWarnings -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions -XX:+NeverActAsServerClassMachine -XX:TieredStopAtLevel=1 %PETITC_JAVA_OPTIONS% -jar "%~dp0lib\petitc.jar" %*
exit /b %ERRORLEVEL%
:no_java
echo petitc: error: cannot find java; install a JDK, version 17 or later 1>&2
exit /b 3
