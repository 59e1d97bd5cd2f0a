findings:
  meter_stale: "The rows show the meter at {read:time} on {date:date}, and at its usual pace it now reads about {expected:time}. The spec's age is {age:time}. If that is out of date, every date here is too late: write age: measured, or list the stop under downtime."
  latest_date_doubtful: "as_of is the date of the latest record, {date:date}, but the reading before that is of {before:date}. A mistyped year would make the dates too late. Check that record, or add the readings that are missing."
terms:
  finding:
    meter_stale: meter out of date
    latest_date_doubtful: doubtful latest date
