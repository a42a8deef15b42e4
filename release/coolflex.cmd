@echo off
rem Runs Coolflex from an unpacked release archive. Try: coolflex demo
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo coolflex: Java was not found; install Java 17 or later, or correct JAVA_HOME 1>&2
  exit /b 1
)
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "-Dcoolflex.home=%~dp0." -jar "%~dp0jars\launcher.jar" %*
exit /b %errorlevel%
