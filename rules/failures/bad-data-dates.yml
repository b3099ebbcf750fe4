failures:
  - id: stricter-time-parser
    category: bad-data
    confidence: high
    retry: will-fail
    title: Spark's stricter parser refuses {{value|a date}}
    explanation: Spark 2 accepted this text although it does not quite fit the pattern. Later versions stop and ask which behaviour you want.
    match:
      - "Fail to (?:parse|format) (?P<value>'[^']*') in the new parser"
      - 'PARSE_DATETIME_BY_NEW_PARSER'
      - "Fail to format it to '.*' in the new formatter"
    treatments: [legacy-time-parser, correct-datetime-pattern]
    samples:
      match:
        - "org.apache.spark.SparkUpgradeException: [INCONSISTENT_BEHAVIOR_CROSS_VERSION.PARSE_DATETIME_BY_NEW_PARSER] You may get a different result due to the upgrading to Spark >= 3.0: Fail to parse '3/2/2025 4:11' in the new parser."
      miss:
        - "java.time.format.DateTimeParseException: Text 'soon' could not be parsed at index 0"

  - id: date-not-parsed
    category: bad-data
    confidence: medium
    retry: will-fail
    title: The text {{value|in a row}} does not fit the date pattern
    explanation: The data has another format than the pattern says, or some rows hold no date at all.
    match:
      - "Text (?P<value>'[^']*') could not be parsed"
      - 'Unparseable date: (?P<value>"[^"]*")'
      - 'CANNOT_PARSE_TIME'
      - 'Timestamp format must be yyyy'
      - "time data (?P<value>'[^']*') does(?: not|n't) match format"
      - 'DateTimeException: Invalid (?:date|value)'
      - 'DateTimeParseException'
      - 'can not be represented as java\.sql\.(?:Date|Timestamp)'
      - 'Zero date value prohibited'
      - 'Illegal instant due to time zone offset transition'
      - 'HOUR_OF_DAY: \d+ -> \d+'
      - 'Invalid format: (?P<value>"[^"]*") is (?:malformed|too short)'
    treatments: [correct-datetime-pattern, ansi-off]
    samples:
      match:
        - "org.apache.spark.SparkDateTimeException: [CANNOT_PARSE_TIMESTAMP] Text '02/03/2025' could not be parsed at index 0."
        - 'java.lang.IllegalArgumentException: Invalid format: "2025-03-02 04:11" is malformed at " 04:11"'
      miss:
        - "org.apache.spark.SparkUpgradeException: You may get a different result due to the upgrading of Spark 3.0: Fail to parse '3/2/2025' in the new parser."

treatments:
  - id: ansi-off
    kind: relief
    title: Turn ANSI mode off for this job
    settings:
      spark.sql.ansi.enabled: false
    risk: Every bad cast and division in the job silently gives null, and integer overflow wraps around.
    verify: The job finishes. Count the nulls in the affected columns.

  - id: legacy-time-parser
    kind: relief
    title: Parse dates as Spark 2 did
    settings:
      spark.sql.legacy.timeParserPolicy: LEGACY
    risk: The old parser ignores trailing text, and the setting affects every query in the session.
    verify: The job finishes. Spot-check a few parsed dates.

  - id: correct-datetime-pattern
    kind: fix
    title: Make the pattern fit the text exactly
    detail: yyyy is the year, MM the month, mm the minute and HH the 24-hour clock. M and d take one or two digits. Cover fractions and zones too, and use try_to_timestamp for rows that hold no date.
    code:
      sql: SELECT to_timestamp('3/2/2025 4:11', 'M/d/yyyy H:mm') AS parsed
    risk: With ANSI mode off, text that does not fit becomes null.
    verify: No parsed value is null where the text is not.
