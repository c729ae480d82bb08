@echo off
rem Builds Crashlab on first use and after a source change, then runs it.
rem Paths may hold ampersands and brackets, so each one stands in quotes, and none in a bracketed block.
setlocal DisableDelayedExpansion
set "CRASHLAB_HOME=%~dp0"

if defined JAVA_HOME goto javaFromHome
set "JAVA=java.exe"
for %%j in (java.exe) do if not "%%~$PATH:j"=="" set "JAVA=%%~$PATH:j"
goto checkJava

:javaFromHome
set "JAVA=%JAVA_HOME%\bin\java.exe"

:checkJava
if exist "%JAVA%" goto build
>&2 echo crashlab: "%JAVA%" was not found; install a JDK, version 17 or later
exit /b 1

:build
rem Most runs last seconds, and start fastest with the simple compiler. Long ones repay the better one.
set "OPTIONS=-XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:+UseSerialGC"
pushd "%CRASHLAB_HOME%"
"%JAVA%" %OPTIONS% --source 17 grader\cli\src\main\java\crashlab\tools\WindowsBuild.java <nul
set "BUILD_EXIT=%errorlevel%"
popd
if "%BUILD_EXIT%"=="0" goto run
rem With 3, WindowsBuild has said what is wrong. Any other code comes from a Java that could not run it.
if not "%BUILD_EXIT%"=="3" >&2 echo crashlab: "%JAVA%" could not start the build; install a JDK, version 17 or later
exit /b 1

:run
if "%~1"=="audit" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=4"
if "%~1"=="grade-all" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=4"
"%JAVA%" %OPTIONS% -Xms512m -Xmn320m -XX:MaxTenuringThreshold=1 -jar "%CRASHLAB_HOME%grader\target\crashlab.jar" %*
exit /b %errorlevel%
