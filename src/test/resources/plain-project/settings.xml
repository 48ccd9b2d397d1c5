<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven's plugins are copied from the user's local repository, not downloaded a second time. -->
<settings>
  <mirrors>
    <mirror>
      <id>downloads</id>
      <mirrorOf>*</mirrorOf>
      <url>${downloads}</url>
    </mirror>
  </mirrors>
</settings>
