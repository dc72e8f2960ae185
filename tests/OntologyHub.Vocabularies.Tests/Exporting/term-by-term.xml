<!-- Invented terms in the earlier shape of Zthes, one element a term, with fields and links that SKOS has no place for. -->
<Zthes>
  <termId>a/1</termId><termName>Ключ</termName><termQualifier>инструмент</termQualifier><termType>PT</termType>
  <termLanguage>ru</termLanguage><termLinkID>8F3A</termLinkID><termCreatedDate>2001-02-03</termCreatedDate>
  <termNote label="Source">Словарь</termNote>
  <relation><relationType>RT</relationType><termId>a/2</termId><termName>Ключ</termName></relation>
  <relation><relationType>X-USED-WITH</relationType><termId>a/3</termId><termName>Гайка</termName></relation>
</Zthes>
<Zthes>
  <termId>a/2</termId><termName>Ключ</termName><termQualifier>шифр</termQualifier><termType>PT</termType>
  <termLanguage>ru</termLanguage>
  <relation><relationType>UF</relationType><termId>a/4</termId><termName>Отмычка</termName></relation>
</Zthes>
<Zthes><termId>a/3</termId><termName>Гайка</termName><termType>PT</termType><termLanguage>ru</termLanguage></Zthes>
<Zthes>
  <termId>a/4</termId><termName>Отмычка</termName><termType>ND</termType><termLanguage>ru</termLanguage>
  <relation><relationType>USE</relationType><termId>a/1</termId><termName>Ключ</termName></relation>
</Zthes>
