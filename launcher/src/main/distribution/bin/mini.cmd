@echo off
rem Runs mini on the JDK 25 that JAVA_HOME names, or else on the java of the PATH.
setlocal DisableDelayedExpansion
set "_mini=%~dp0.."
set "_java=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "_java=%JAVA_HOME%\bin\java.exe"
rem The compiler fits no other release, older or newer.
"%_java%" --full-version <nul 2>nul | "%SystemRoot%\System32\find.exe" " 25" >nul
if errorlevel 1 (
  echo mini: error: no JDK 25 found. Install one, such as Eclipse Temurin 25, and set JAVA_HOME to it.>&2
  exit /b 2
)
set "_heap="
set /a "_megabytes=MINI_MEMORY" >nul 2>nul
if %_megabytes%0 geq 100 set "_heap=-Xmx%_megabytes%m"
rem mini writes UTF-8. Without its own input, chcp would swallow mini's.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "_page=%%p"
chcp 65001 <nul >nul 2>nul
"%_java%" "@%_mini%\libexec\jvm.options" %_heap% %MINI_JAVA_OPTIONS% --upgrade-module-path "%_mini%\compiler" --module-path "%_mini%\lib" --class-path "%_mini%\tools\*" --module mini.launcher/mini.launcher.Main %*
set "_exit=%errorlevel%"
if defined _page chcp %_page% <nul >nul 2>nul
exit /b %_exit%
