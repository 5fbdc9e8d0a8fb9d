/** What the date fields say, kept apart so that the other fields do not carry it. */
export const dateWords = {
  chooseDate: 'Choose a date',
  chooseLastDay: 'Now choose the last day',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  dateExample: 'Enter a date like {0}',
  rangeExample: 'Enter the first day and then the last, like {0}',
  dayUnavailable: '{0} is not available',
};
